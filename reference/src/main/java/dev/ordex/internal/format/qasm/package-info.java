/** OpenQASM 2 and 3. */
package dev.ordex.internal.format.qasm;
