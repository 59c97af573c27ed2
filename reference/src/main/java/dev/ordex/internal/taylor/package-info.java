/** The certified Taylor step of a linear equation, and the engines that apply it to columns. */
package dev.ordex.internal.taylor;
