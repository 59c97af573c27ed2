/** What ordex writes for use elsewhere. */
package dev.ordex.internal.export;
