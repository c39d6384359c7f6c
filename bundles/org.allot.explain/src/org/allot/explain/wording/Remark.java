package org.allot.explain.wording;

import org.allot.dsl.text.Region;

/** A sentence about a place in the text, without a full stop. */
public record Remark(Region region, String message) {}
