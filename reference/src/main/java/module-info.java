/** Certified time-ordered exponentials. Only the API is exported. */
// Apfloat names its module only in its manifest.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.ordex {
  requires transitive org.apfloat;
  requires dev.ordex.spec;
  requires com.fasterxml.jackson.core;
  requires org.yaml.snakeyaml;
  requires static info.picocli;
  requires static me.tongfei.progressbar;

  exports dev.ordex;

  opens dev.ordex.cli to
      info.picocli;
}
