package org.milepost.internal.route;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** A value for some places of an {@link Itinerary}. Pages are made on first use, and neighbours mostly share one. */
final class PlaceTable<T> {
    private static final int PAGE_BITS = 6;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final String PURPOSE = "the search for a route";

    private final Object[][][] legToPages;
    private final int pageCount;
    private final Growth growth;
    private long slots;

    PlaceTable(Itinerary itinerary, Work work) {
        legToPages = new Object[itinerary.legCount() + 1][][];
        pageCount = (itinerary.stateCount() >> PAGE_BITS) + 1;
        growth = new Growth(work, Integer.BYTES, PURPOSE);
    }

    @SuppressWarnings("unchecked")
    @Nullable
    T get(long place) {
        Object[][] pages = legToPages[Itinerary.leg(place)];
        Object[] page = pages == null ? null : pages[Itinerary.state(place) >> PAGE_BITS];
        return page == null ? null : (T) page[Itinerary.state(place) & (PAGE_SIZE - 1)];
    }

    void put(long place, T value) {
        int leg = Itinerary.leg(place);
        int page = Itinerary.state(place) >> PAGE_BITS;
        if (legToPages[leg] == null) {
            growth.ensure(slots += pageCount);
            legToPages[leg] = new Object[pageCount][];
        }
        if (legToPages[leg][page] == null) {
            growth.ensure(slots += PAGE_SIZE);
            legToPages[leg][page] = new Object[PAGE_SIZE];
        }
        legToPages[leg][page][Itinerary.state(place) & (PAGE_SIZE - 1)] = value;
    }
}
