package hookline.design.compiler;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Box;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.PauliString;
import hookline.design.Stage;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Numbers a design's qubits: data qubits in reading order, then ancillas, then any that gates put off both lattices, then the noiseless reference qubits. */
public final class Qubits {
    private static final int REFERENCE_GAP = 3;

    private final List<Point> data;
    private final List<Site> ancillas;
    private final Map<Point, Integer> dataNumbers = new HashMap<>();
    private final Map<Site, Integer> ancillaNumbers = new HashMap<>();

    private final List<Place> others;
    private final Map<Place, Integer> otherNumbers = new HashMap<>();
    private final Box extent;

    /** {@code more} are the qubits that a fit uses beside the design's own. */
    Qubits(Design design, Set<Place> more) {
        Set<Place> places = new HashSet<>(more);
        Set<Point> points = new HashSet<>(design.input().qubits());
        Set<Site> sites = new HashSet<>();
        Code code = design.input();
        for (Stage stage : design.stages()) {
            code = stage.codeAfter(code);
            points.addAll(code.qubits());
            if (stage instanceof Stage.Rounds rounds) {
                rounds.gates().forEach(round -> places.addAll(round.qubits()));
                code.checks().forEach(check -> sites.add(check.site()));
            } else if (stage instanceof Stage.Shift shift) {
                shift.qubits().forEach(qubit -> sites.add(shift.waypoint(qubit)));
            }
        }
        places.stream().filter(Place::isPoint).map(Place::point).forEach(points::add);
        places.stream().filter(Place::isSite).map(Place::site).forEach(sites::add);
        others = places.stream()
                .filter(place -> !place.isPoint() && !place.isSite())
                .sorted()
                .toList();
        others.forEach(place -> otherNumbers.put(place, points.size() + sites.size() + otherNumbers.size()));
        extent = (places.isEmpty() ? Box.around(points) : design.extent()).orElse(new Box(0, 0, 0, 0));
        data = points.stream().sorted().toList();
        ancillas = sites.stream().sorted().toList();
        data.forEach(point -> dataNumbers.put(point, dataNumbers.size()));
        ancillas.forEach(site -> ancillaNumbers.put(site, data.size() + ancillaNumbers.size()));
    }

    public int of(Point point) {
        return requireNonNull(dataNumbers.get(point));
    }

    public int of(Site site) {
        return requireNonNull(ancillaNumbers.get(site));
    }

    public int of(Place place) {
        return place.isPoint()
                ? of(place.point())
                : place.isSite() ? of(place.site()) : requireNonNull(otherNumbers.get(place));
    }

    public int[] of(Collection<Point> points) {
        IntArrayList numbers = new IntArrayList(points.size());
        for (Point point : points) {
            numbers.add(of(point));
        }
        return numbers.toArray();
    }

    /** The partner of an input logical qubit. */
    int reference(int logical) {
        return data.size() + ancillas.size() + others.size() + logical;
    }

    public boolean isData(int qubit) {
        return qubit < data.size();
    }

    public Point point(int qubit) {
        return data.get(qubit);
    }

    Site site(int qubit) {
        return ancillas.get(qubit - data.size());
    }

    public Pauli pauli(Check check) {
        return pauli(check.operator());
    }

    public Pauli pauli(PauliString operator) {
        return operator.pauli(qubit -> Basis.X.bit(of(qubit)));
    }

    /** The X or the Z of a logical qubit, by its place in a symplectic vector. */
    Pauli operator(List<LogicalQubit> basis, int bit) {
        return pauli(basis.get(bit / 2).operator(Basis.ofBit(bit)));
    }

    /** What a layer of H gates or a shift does to a Pauli. */
    public UnaryOperator<Pauli> clifford(Stage stage) {
        if (stage instanceof Stage.Shift shift) {
            IntIntHashMap moves = new IntIntHashMap();
            shift.qubits().forEach(qubit -> moves.put(of(qubit), of(shift.destination(qubit))));
            return pauli -> pauli.moved(qubit -> moves.getOrDefault(qubit, qubit));
        }
        IntHashSet chosen = IntHashSet.from(of(((Stage.Hadamard) stage).qubits()));
        return pauli -> pauli.afterHadamard(chosen::contains);
    }

    /** A Pauli on data qubits, in the design's terms. */
    public DataPauli onData(Pauli pauli) {
        SortedMap<Point, Character> letters = new TreeMap<>();
        for (int qubit : pauli.qubits()) {
            letters.put(point(qubit), pauli.letter(qubit));
        }
        return new DataPauli(letters);
    }

    /** The rectangle around the data qubits. */
    Box extent() {
        return extent;
    }

    /** Reference qubits stand in a column to the left of everything else. */
    public Place place(int qubit) {
        if (qubit < reference(0)) {
            int other = qubit - data.size() - ancillas.size();
            return isData(qubit) ? Place.of(point(qubit)) : other < 0 ? Place.of(site(qubit)) : others.get(other);
        }
        return new Place(extent().left() - REFERENCE_GAP, extent().top() + qubit - reference(0));
    }
}
