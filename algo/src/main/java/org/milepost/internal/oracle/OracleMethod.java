package org.milepost.internal.oracle;

/** One way to build an oracle. */
interface OracleMethod {
    String name();

    /**
     * The size of the finished oracle, found without allocating it.
     *
     * @throws TooLargeException if the method cannot cope with the graph at all
     */
    long predictBytes(Groundwork groundwork);

    Oracle build(Groundwork groundwork);
}
