/** Expectation values over time, and the judgement of a user's time series. */
package dev.ordex.internal.observe;
