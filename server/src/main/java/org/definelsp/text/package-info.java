/** Source text, its encodings, places in it and edits to it. */
@NullMarked
package org.definelsp.text;

import org.jspecify.annotations.NullMarked;
