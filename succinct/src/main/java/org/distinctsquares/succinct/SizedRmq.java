package org.distinctsquares.succinct;

/** An RMQ that reports its size, without that of any array that it reads. */
public interface SizedRmq extends Rmq, Sized {}
