/** Rules about the metadata that a define.xml and a spec both describe. */
@NullMarked
package org.definelsp.rules.metadata;

import org.jspecify.annotations.NullMarked;
