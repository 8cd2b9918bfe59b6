/** Editing aids, in the model's own types: completion, hover, navigation, rename and outline. */
@NullMarked
package org.definelsp.assist;

import org.jspecify.annotations.NullMarked;
