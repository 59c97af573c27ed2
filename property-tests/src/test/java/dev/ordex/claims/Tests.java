package dev.ordex.claims;

import dev.ordex.claims.report.Claim;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.statistics.StatisticsReport;

/** Names the claim under which a class's cases are reported. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@AddLifecycleHook(value = Recording.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
@StatisticsReport(onFailureOnly = true)
@interface Tests {
  Claim value();
}
