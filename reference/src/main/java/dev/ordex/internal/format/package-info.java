/** Readers and writers. They return data, and know nothing of checking or diagnosis. */
package dev.ordex.internal.format;
