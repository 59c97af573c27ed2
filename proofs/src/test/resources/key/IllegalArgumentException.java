package java.lang;

/** What KeY is told about IllegalArgumentException: making one changes no existing object. */
public class IllegalArgumentException extends java.lang.RuntimeException {
  public IllegalArgumentException() {}

  /*@ public normal_behavior ensures true; assignable \nothing; @*/
  public /*@ helper @*/ IllegalArgumentException(java.lang.String message);
}
