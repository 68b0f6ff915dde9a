namespace GraphColoring.Evolutionary;

/// <summary>
/// The kinds of <see cref="Term"/>: what the rows of each hold, and the numbered term that counts it.
/// </summary>
internal static class TermKinds
{
    private static readonly Dictionary<string, (bool TakesBy, Func<BoundRows, NumberedTerm> Bind)> Kinds = new()
    {
        // A node, and its values. A preference has one value and its amount, and may have no node.
        ["allowed"] = (true, NodeTableTerm.Allowed),
        ["preferences"] = (true, NodeTableTerm.Preferences),
        ["moves"] = (false, MovesTerm.Of),
        ["mixed"] = (false, rows => new MixedTerm(rows)),

        // One row of nodes, or none for all.
        ["drops"] = (false, rows => new DropsTerm(rows.Term.Cost, rows.ChosenSlots())),
        ["alone"] = (false, rows => new AloneTerm(rows.Term.Cost, rows.ChosenSlots())),

        // Two nodes, a weight and a range.
        ["same"] = (true, rows => new PairTerm(rows)),
        ["different"] = (true, rows => new PairTerm(rows)),
        ["before"] = (false, rows => new PairTerm(rows)),
        ["distance"] = (false, rows => new PairTerm(rows)),
        ["pair"] = (false, rows => new PairTerm(rows)),

        // A set of nodes, a weight and a range. The least of an own term is its promise.
        ["count"] = (true, CountTerm.Of),
        ["distinct"] = (true, rows => new DistinctTerm("distinct", rows.Term.Cost, rows.Sets(), rows.Term.By)),
        ["in-a-row"] = (false, PatternTerm.InARow),
        ["isolated"] = (false, PatternTerm.Isolated),
        ["gaps"] = (false, PatternTerm.Gaps),
        ["pattern"] = (false, PatternTerm.Listed),
        ["own"] = (false, rows => new OwnTerm(rows)),

        // Two colours and their amount.
        ["pair-costs"] = (false, EdgeTerm.PairCosts),

        // One row with a range.
        ["load"] = (false, CountTerm.Load),

        // No rows.
        ["clashes"] = (false, rows => new ClashesTerm(rows.Term.Cost)),
        ["separations"] = (false, rows => new SeparationsTerm(least: 0, rows.Term.Cost)),
        ["spread"] = (false, rows => EdgeTerm.Spread(rows.Term.Amounts, rows.Term.Cost)),
        ["seats"] = (false, rows => new SeatsTerm(rows.Capacities, rows.Term.Cost)),
        ["uneven-load"] = (false, rows => new UnevenLoadTerm(rows.Term.Cost, rows.RequirePalette())),
        ["equitable"] = (false, rows => new EquitableTerm(rows.Term.Cost)),
        ["star"] = (false, rows => new StarTerm(rows.Term.Cost)),
        ["acyclic"] = (false, rows => new AcyclicTerm(rows.Term.Cost)),
        [HeaviestTerm.KindName] = (false, HeaviestTerm.Of),
    };

    public static IEnumerable<string> Names => Kinds.Keys;

    public static bool TakesBy(string kind) => Kinds[kind].TakesBy;

    /// <exception cref="ArgumentException">The term is not valid.</exception>
    public static NumberedTerm Bind(BoundRows rows)
    {
        var term = rows.Term;
        ProblemChecks.Check(term.Cost, "Its cost", nameof(ColoringProblem<>.Terms));
        string? fault =
            !Enum.IsDefined(term.By) || (term.By != By.Color && !TakesBy(term.Kind)) ? "It cannot go by that."
            : term.By == By.Room && !rows.Ground.HasRooms ? "It goes by room, but the problem has no rooms."
            : null;
        _ = term.By == By.Block ? rows.RequirePalette() : null;
        var numbered =
            fault is null ? term.Numbered ?? Kinds[term.Kind].Bind(rows) : throw new ArgumentException(fault);
        numbered.Name = term.Name;
        return numbered;
    }
}
