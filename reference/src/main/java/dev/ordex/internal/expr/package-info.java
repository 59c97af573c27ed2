/**
 * Symbolic functions of time: their parser, their normal form, and proofs of their signs and
 * domains.
 */
package dev.ordex.internal.expr;
