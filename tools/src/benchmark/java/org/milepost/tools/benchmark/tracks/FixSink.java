package org.milepost.tools.benchmark.tracks;

/** Takes planar fixes. */
interface FixSink {
    void add(int entity, double time, double x, double y);
}
