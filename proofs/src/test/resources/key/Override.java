package java.lang;

/** Missing from the library that KeY ships. */
public @interface Override {}
