/** The conformance vectors. */
package dev.ordex.internal.export.vectors;
