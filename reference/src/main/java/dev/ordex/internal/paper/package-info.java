/**
 * The paper's algorithm. Its scalar formulas are in {@code dev.ordex.spec}, where they are proved.
 */
package dev.ordex.internal.paper;
