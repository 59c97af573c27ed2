/** A product formula written out as an OpenQASM circuit. */
package dev.ordex.internal.export.qasm;
