using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>The keys that a serialised result has in common with the tool's JSON.</summary>
internal static class ResultKeys
{
    public const string TrainingFormatName = "graph-coloring-training";

    public static void WriteRun(this Utf8JsonWriter json, EvolutionResult run)
    {
        json.WriteString("stopReason", JsonWords.Of(run.StopReason));
        json.WriteNumber("seed", run.Seed);
        json.WriteNumber("generations", run.Generations);
        json.WriteNumber("seconds", Math.Round(run.Elapsed.TotalSeconds, 3));
    }

    public static void WriteProof<TNode>(
        this Utf8JsonWriter json, LowerBoundProof<TNode>? proofOrNull, Action<TNode> writeNode)
        where TNode : notnull => json.WriteObjectOrNull("proof", proofOrNull, proof =>
        {
            json.WriteString("kind", JsonWords.Of(proof.Kind));
            json.WriteString("argument", proof.ToString());
            json.WriteArray("nodes", proof.Nodes, writeNode);
            json.WriteNumbers("weights", proof.Weights);
            json.WriteNumber("maxClassWeight", proof.MaxClassWeight);
            json.WriteNumbers("shadowLayers", proof.ShadowLayers);
        });

    /// <summary>Writes what kind of program was trained, and how well it colours.</summary>
    public static void WriteTraining(this Utf8JsonWriter json, EvolvePResult result)
    {
        json.WriteNumber("nodeCount", result.Program.NodeCount);
        json.WriteString("reference", JsonWords.Of(result.Program.Reference));
        WriteScore(json, "training", result.Training);
        WriteScore(json, "heldBack", result.HeldBack);
    }

    private static void WriteScore(Utf8JsonWriter json, string name, ProgramScore? scoreOrNull) =>
        json.WriteObjectOrNull(name, scoreOrNull, score =>
        {
            json.WriteNumber("graphCount", score.GraphCount);
            json.WriteNumber("meanColors", score.MeanColors);
            json.WriteNumber("largestFirstMeanColors", score.LargestFirstMeanColors);
        });
}
