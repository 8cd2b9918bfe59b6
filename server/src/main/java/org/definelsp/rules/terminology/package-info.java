/** Codelists against CDISC Controlled Terminology. */
@NullMarked
package org.definelsp.rules.terminology;

import org.jspecify.annotations.NullMarked;
