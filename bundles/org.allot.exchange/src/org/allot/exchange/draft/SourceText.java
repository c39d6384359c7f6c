package org.allot.exchange.draft;

/** The decoded content of one file, and its name as the user gave it. */
public record SourceText(String file, String text) {}
