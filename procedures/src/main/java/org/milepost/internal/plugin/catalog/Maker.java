package org.milepost.internal.plugin.catalog;

/** Makes an entry's content, as often as needed. */
public sealed interface Maker permits Projection, Derivation {}
