/** Runs users' stylesheets and Schematron rules with Saxon, within limits. */
@NullMarked
package org.definelsp.workspace.xslt;

import org.jspecify.annotations.NullMarked;
