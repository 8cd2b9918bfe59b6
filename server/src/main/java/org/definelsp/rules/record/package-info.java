/** The project's own rules about records. Their conditions are in YAML files of the same names. */
@NullMarked
package org.definelsp.rules.record;

import org.jspecify.annotations.NullMarked;
