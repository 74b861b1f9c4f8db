/** What all suites share: measurements, their targets, and the Markdown table they end up in. */
@NullMarked
package org.milepost.tools.benchmark.report;

import org.jspecify.annotations.NullMarked;
