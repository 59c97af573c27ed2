/** The four schedules of steps, and what each costs (Theorems 5 and 8, Corollary 6 and Lemma 7). */
package dev.ordex.internal.paper.plan;
