package dev.ordex.claims.report;

/**
 * A planted fault, and the property that failed on it.
 *
 * @param attempt the number of the first case that showed it, from 1
 */
public record CaughtFault(String fault, String property, int attempt, String message) {}
