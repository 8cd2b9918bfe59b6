/**
 * Streaming readers of SAS transport and Dataset-JSON files, and the one pass that answers all
 * questions about their rows.
 */
@NullMarked
package org.definelsp.dataset;

import org.jspecify.annotations.NullMarked;
