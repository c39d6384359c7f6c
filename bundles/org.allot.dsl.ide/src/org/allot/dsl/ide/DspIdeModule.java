package org.allot.dsl.ide;

/** Use this class to register ide components. */
public class DspIdeModule extends AbstractDspIdeModule {}
