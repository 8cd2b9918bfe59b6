/**
 * The engine for rules in the format of CDISC's open rules: the project's, CDISC's and a sponsor's.
 */
@NullMarked
package org.definelsp.records;

import org.jspecify.annotations.NullMarked;
