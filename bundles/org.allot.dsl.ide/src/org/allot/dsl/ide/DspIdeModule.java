package org.allot.dsl.ide;

/** Xtext's content assist parser for the language. */
public class DspIdeModule extends AbstractDspIdeModule {}
