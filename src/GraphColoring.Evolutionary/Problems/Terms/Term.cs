namespace GraphColoring.Evolutionary;

/// <summary>
/// One rule or cost of a problem. A new kind is one file: it counts what is wrong with an answer, and writes itself.
/// Everything else has a default that assumes nothing about it.
/// </summary>
/// <param name="kind">Its name in stored forms, which never changes.</param>
/// <param name="cost">The price of each unit that it counts; null for a rule, whose count must be 0.</param>
internal abstract class Term(string kind, double? cost)
{
    public string Kind => kind;

    public double? Cost => cost;

    /// <summary>Whether a violation among coloured nodes stays, whatever colours the other nodes get.</summary>
    public virtual bool StaysBroken => false;

    /// <summary>Adds each thing that is wrong with an answer to the tally, with the nodes at fault.</summary>
    public abstract void Count(Placements answer, Tally tally);

    /// <summary>Writes all that its count depends on, besides the graph. Checkpoints are told apart by it.</summary>
    public abstract void Write(BinaryWriter writer);

    /// <summary>One of its violations as a sentence, with <see cref="NodeMarks"/>.</summary>
    public virtual string Describe(Placements answer, int[] nodes) =>
        $"The rule '{kind}' is broken by {NodeMarks.Of(nodes)}.";

    /// <summary>
    /// Checks the term, and restates it in shapes. By default it is one function of all nodes, which searches count
    /// anew for each move: slow, but always right. The shapes with tables are far faster.
    /// </summary>
    /// <exception cref="ArgumentException">It is not valid.</exception>
    public virtual void Compile(ShapeBuilder shapes) => shapes.Add(new SetFunction(
        [.. Enumerable.Range(0, shapes.Graph.NodeCount)],
        colors => Tally.Of(this, new Placements(shapes.Graph, colors.ToArray())).Price)
    {
        LeastPrice = cost is null ? 0 : double.NegativeInfinity,
    });
}
