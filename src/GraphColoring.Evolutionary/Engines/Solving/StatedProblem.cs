namespace GraphColoring.Evolutionary;

/// <summary>A problem of <c>Solve</c> or <c>Optimize</c>, as islands and checkpoints know it.</summary>
internal sealed class StatedProblem(NumberedProblem problem) : IslandProblem(problem.Model.Graph)
{
    public override long BytesPerIsland => base.BytesPerIsland
        + ListStrategy.BytesFor(problem.Model, BytesPerEdge)
        + (EvolutionRun.TaskCount * (CostTable.BytesFor(problem.Model) + BreakoutSearch.BytesFor(problem.Model)));

    /// <summary>What a checkpoint must agree with.</summary>
    public IEnumerable<(string, string)> Settings => problem.Method == Method.Solve
        ? Lists.Settings
        : [.. OptimizeLayout.SettingsOf(problem), RunIdentity.Digest(RunIdentity.Terms, DigestOfTerms)];

    private ListProblem Lists => ListProblem.Of(problem.Model, WorkMeter.Unstoppable());

    private ulong DigestOfTerms => Fingerprint.Of(Checkpoint.Bytes(writer =>
    {
        foreach (var term in problem.Terms)
        {
            writer.Write(term.Kind);
            writer.Write(term.Cost ?? -1);
            writer.WriteBytes(Checkpoint.Bytes(term.Write));
        }
    }));

    /// <summary>Reads a problem of any kind, and checks it as it would a user's.</summary>
    public static IslandProblem Read(BinaryReader reader)
    {
        var graph = GraphEncoding.Read(reader);
        var kind = (Kind)reader.ReadByte();
        if (kind == Kind.Plain)
        {
            return new PlainProblem(graph);
        }

        var (problem, method) = kind switch
        {
            Kind.Solve => (SolveLayout.Read(reader, graph.NodeCount), Method.Solve),
            Kind.Optimize => (OptimizeLayout.Read(reader, ref graph), Method.Optimize),
            _ => throw new InvalidDataException("The problem is of an unknown kind."),
        };
        var named = graph.WithNames(Enumerable.Range(0, graph.NodeCount));
        return new StatedProblem(new ProblemReader<int>(named, problem, method).Read());
    }

    public override IIslandSearch CreateSearch(EvolveAOOptions options, EvolutionRun run) =>
        new ProblemEvolution(problem, options, run);

    public override void Write(BinaryWriter writer)
    {
        GraphEncoding.Write(writer, Graph);
        writer.Write((byte)(problem.Method == Method.Solve ? Kind.Solve : Kind.Optimize));
        if (problem.Method == Method.Solve)
        {
            SolveLayout.Write(writer, Lists);
        }
        else
        {
            OptimizeLayout.Write(writer, problem);
        }
    }
}
