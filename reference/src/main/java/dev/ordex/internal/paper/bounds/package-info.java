/** Certified values of Λ, Υ and K (Definitions 3 and 4). */
package dev.ordex.internal.paper.bounds;
