/**
 * The arithmetic under ordex's numerics, under JML contracts. It is no part of the API, and may
 * change in any release. For speed no method checks its precondition.
 */
package dev.ordex.spec.internal;
