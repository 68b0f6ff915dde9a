using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>Results under the keys of the tool's JSON, without what the tool knows only of its files.</summary>
internal static class ResultJson
{
    // A result is also a colouring's file, as the tool's is.
    private const string FormatName = ColoringJson.FormatName;
    private const int Version = 1;

    public static void Write(JsonTarget output, EvolveAOResult result) =>
        Write(output, result, Enumerable.Range(0, result.Coloring.Graph.NodeCount).ToArray());

    public static void Write<TNode>(JsonTarget output, EvolveAOResult<TNode> result)
        where TNode : notnull => Write(output, result.Indexed, result.Coloring.Graph.Nodes);

    public static void Write<TNode>(JsonTarget output, OptimizeResult<TNode> result)
        where TNode : notnull => output.Format(FormatName, Version, () =>
        {
            var json = output.Json;
            var nodes = new JsonNodes<TNode>(output.Options);
            json.WriteString("outcome", JsonWords.Of(result.Outcome));
            json.WriteNumberOrNull("colorCount", result.Assignment?.ColorCount);
            json.WriteNumberOrNull("lowerBound", result.LowerBound == Bound.NoneEnough ? null : result.LowerBound);
            json.WriteBoolean("isOptimal", result.IsOptimal);
            WriteEnding(json, result);
            json.WriteString("reason", result.Reason);
            json.WriteArray("reasonNodes", result.ReasonNodes, node => nodes.Write(json, node));
            json.WriteString("sought", JsonWords.Of(result.Sought));
            if (result.IsFound)
            {
                AnswerJson.WriteRecount(output, nodes, result.Assignment);
            }
            else
            {
                json.WriteNull("colors");
            }
        });

    /// <summary>Reflection could write this result under release 1.1, so it keeps those keys and values.</summary>
    public static void Write<TNode>(JsonTarget output, SolveResult<TNode> result)
        where TNode : notnull => output.Object(() =>
        {
            var nodes = new JsonNodes<TNode>(output.Options);
            output.Property("Version", Version);
            output.Property<Enum>(nameof(result.Outcome), result.Outcome, output.Choice);
            output.Property(nameof(result.IsFound), result.IsFound);
            output.Property(nameof(result.Coloring), result.Coloring, coloring => AnswerJson.Write(output, coloring));
            output.Property(nameof(result.LowerBound), result.LowerBound);
            output.Property(nameof(result.IsOptimal), result.IsOptimal);
            output.Property(nameof(result.Reason), result.Reason);
            output.Property(nameof(result.ReasonNodes), result.ReasonNodes, all =>
                output.List(all, node => nodes.Write(output.Json, node)));
            output.Property(nameof(result.Seed), result.Seed);
            output.Property<Enum>(nameof(result.StopReason), result.StopReason, output.Choice);
            output.Property(nameof(result.Generations), result.Generations);
            output.Property(nameof(result.Elapsed), result.Elapsed);
            output.Property(nameof(result.CheckpointError), result.CheckpointError?.Message);
        });

    public static void Write(JsonTarget output, EvolvePResult result) =>
        output.Format(ResultKeys.TrainingFormatName, Version, () =>
        {
            var json = output.Json;
            json.WriteTraining(result);
            WriteEnding(json, result);
            json.WritePropertyName("program");
            ProgramJson.Write(result.Program, json);
        });

    private static void Write<TNode>(JsonTarget output, EvolveAOResult result, IReadOnlyList<TNode> all)
        where TNode : notnull => output.Format(FormatName, Version, () =>
        {
            var json = output.Json;
            var nodes = new JsonNodes<TNode>(output.Options);
            json.WriteString("outcome", JsonWords.Of(SolveOutcome.Found));
            json.WriteNumber("colorCount", result.Coloring.ColorCount);
            json.WriteNumber("lowerBound", result.LowerBound);
            json.WriteBoolean("isOptimal", result.IsOptimal);
            WriteEnding(json, result);
            json.WriteArray("clique", result.Clique, Node);
            json.WriteProof(result.Proof, Node);
            json.WritePropertyName("colors");
            output.Map(
                nodes.NamesOf(all).Zip(result.Coloring, KeyValuePair.Create), name => name, json.WriteNumberValue);

            void Node(int node) => nodes.Write(json, all[node]);
        });

    private static void WriteEnding(Utf8JsonWriter json, EvolutionResult result)
    {
        json.WriteRun(result);
        if (result.CheckpointError is { } error)
        {
            json.WriteString("checkpointError", error.Message);
        }
    }
}
