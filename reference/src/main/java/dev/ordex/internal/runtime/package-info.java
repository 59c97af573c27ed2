/**
 * How a job uses the machine: threads, progress, limits and the estimate of its cost. It also
 * checks and names the options that callers give.
 */
package dev.ordex.internal.runtime;
