namespace GraphColoring.Evolutionary;

/// <summary>An island's findings on a problem with lists, rules or costs.</summary>
/// <param name="Answer">Its best answer that keeps the rules, if it has one.</param>
/// <param name="Bound">Its bound on the colours.</param>
/// <param name="IsCostProven">Whether it has proven that no answer costs less.</param>
internal sealed record ProblemMigrant(Recount? Answer, Bound Bound, bool IsCostProven) : Migrant
{
    // The layouts of release 1.1 have no version, and begin with 0 or 1.
    private const byte Version = 2;

    /// <param name="reader">The bytes.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="numbers">Gives the user's number for each colour that <c>Solve</c> stored in release 1.1.</param>
    public static ProblemMigrant Read(BinaryReader reader, NumberedProblem problem, Func<int[]> numbers)
    {
        byte first = reader.ReadByte();
        Require(first <= Version, "version");
        bool isOfOldSolve = first < Version && problem.Method == Method.Solve;
        int[]? colors = (first == Version ? reader.ReadBoolean() : first == 1) ? reader.ReadNumbers() : null;
        if (isOfOldSolve && colors is not null)
        {
            int[] numberOf = numbers();
            colors = Array.ConvertAll(colors, color => (uint)color < numberOf.Length ? numberOf[color] : int.MinValue);
        }

        var graph = problem.Model.Graph;
        Require(colors is null || problem.Model.IsWellFormed(colors), "answer");
        var answer = colors is null ? null : new Recount(problem, colors);
        Require(answer?.KeepsRules != false, "answer");

        // Release 1.1 could claim a least cost that only rounding had shown.
        var bound = isOfOldSolve ? Bound.ReadOfSolve(reader) : Bound.Read(reader);
        bool isCostProven = first == Version && reader.ReadBoolean();
        Require(AreNodes(bound.Nodes, graph) && (answer is null ? !isCostProven : bound.Size <= answer.Size), "bound");
        return new(answer, bound, isCostProven);
    }

    public override void Write(BinaryWriter writer)
    {
        writer.Write(Version);
        writer.WriteOptional(Answer, answer => writer.WriteNumbers(answer.Colors));
        Bound.Write(writer);
        writer.Write(IsCostProven);
    }
}
