/** A user's circuit as a sequence of gates, and its certified simulation. */
package dev.ordex.internal.gates;
