/** Suzuki's formulas U_k, Eq. (10), as streams of exponentials. */
package dev.ordex.internal.paper.suzuki;
