namespace GraphColoring.Evolutionary;

/// <summary>
/// One rule or cost of a problem, on its <see cref="Slots"/>. A new kind is one file: it counts what is wrong with an
/// answer. Everything else has a default that assumes nothing about it.
/// </summary>
/// <param name="kind">Its name in stored forms, which never changes.</param>
/// <param name="cost">The price of each unit that it counts; null for a rule, whose count must be 0.</param>
internal abstract class NumberedTerm(string kind, double? cost)
{
    public string Kind => kind;

    public double? Cost => cost;

    /// <inheritdoc cref="Term.Name"/>
    public string? Name { get; set; }

    /// <summary>Whether a violation among coloured nodes stays, whatever colours the other nodes get.</summary>
    public virtual bool StaysBroken => false;

    /// <summary>What its count depends on. By default that is all colours and rooms.</summary>
    public virtual Reads Reads => Reads.Both;

    /// <summary>The slots of each of its rows, if its count is a sum over rows; otherwise null.</summary>
    public virtual RowIndex? Rows => null;

    /// <summary>The price of a unit as shapes take it: infinite for a rule.</summary>
    protected double Rate => BoundRows.RateOf(cost);

    /// <summary>Adds each thing that is wrong with an answer to the tally, with the slots at fault.</summary>
    public abstract void Count(Placements answer, Tally tally);

    /// <summary>
    /// Writes all that its count depends on, so that checkpoints are told apart. A term that comes from a
    /// <see cref="Term"/>'s rows need not, as the problem file's form of those is used.
    /// </summary>
    public virtual void Write(BinaryWriter writer)
    {
    }

    /// <summary>One of its violations as a sentence, with <see cref="NodeMarks"/>.</summary>
    public virtual string Describe(Placements answer, int[] nodes) =>
        $"The rule '{kind}' is broken by {answer.Names(nodes)}.";

    /// <summary>
    /// Checks the term, and restates it in shapes. By default it is one function of all slots, which searches count
    /// anew for each move: slow, but always right. The shapes with tables are far faster.
    /// </summary>
    /// <exception cref="ArgumentException">It is not valid.</exception>
    public virtual void Compile(ShapeBuilder shapes) => CompileAsFunction(shapes, least: cost is null ? 0 : null);

    /// <param name="shapes">The builder.</param>
    /// <param name="least">A cost that it is never below, if it can promise one.</param>
    /// <param name="reach">See <see cref="GeneralShape.Reach"/>.</param>
    protected void CompileAsFunction(ShapeBuilder shapes, double? least, int? reach = null)
    {
        var ground = shapes.Ground;
        shapes.Add(new SetFunction([.. Enumerable.Range(0, ground.Slots.Count)], Amount, cost is null ? Rate : 1)
        {
            Promise = least,
            Reach = reach,
        });

        double Amount(ReadOnlySpan<int> colors, ReadOnlySpan<int> rooms)
        {
            var tally = Tally.Of(this, new Placements(ground, [.. colors, .. ground.HasRooms ? rooms : []]));
            return cost is null ? tally.Violations.Count : tally.Price;
        }
    }
}
