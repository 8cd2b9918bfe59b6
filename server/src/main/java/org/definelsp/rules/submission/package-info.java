/**
 * The rules about the files of a submission: the eCTD tree, rejection criteria, and links into PDF
 * files.
 */
@NullMarked
package org.definelsp.rules.submission;

import org.jspecify.annotations.NullMarked;
