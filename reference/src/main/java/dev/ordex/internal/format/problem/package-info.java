/** The problem file. */
package dev.ordex.internal.format.problem;
