/** The paper's figures and the plot of a run, as SVG. */
package dev.ordex.internal.export.figures;
