/**
 * Streaming readers of SAS transport and Dataset-JSON files, and their records as coded columns.
 */
@NullMarked
package org.definelsp.dataset;

import org.jspecify.annotations.NullMarked;
