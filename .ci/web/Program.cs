// The app of .ci/web-package: the web sample's endpoints, and others for each kind of node.
using System.Text.Json.Serialization;
using GraphColoring.Evolutionary;

if (args is ["color", var path])
{
    // What the QuickStart sample prints.
    Graph graph = path == "queens" ? GraphGenerator.Queens(8) : GraphFile.Read(path);
    var result = EvolveAO.Run(graph, new EvolveAOOptions { Seed = 1 });
    Console.WriteLine($"EvolveAO: {result}\nDSatur:   {GreedyColoring.DSatur(graph).ColorCount} colours");
    Console.WriteLine(string.Join('\n', result.Coloring.Chunk(8).Select(row => $"  {string.Join(' ', row)}")));
    return;
}

var builder = WebApplication.CreateSlimBuilder(args);
builder.AddColoring();
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Add(AppJson.Default));

var app = builder.Build();
app.MapColoring();
app.MapGet("/options", ([Microsoft.AspNetCore.Mvc.FromServices] EvolveAOOptions options) => options);
app.MapPost("/numbers", (Graph graph) => EvolveAO.RunAsync(graph));
app.MapPost("/guids", (Graph<Guid> graph) => EvolveAO.RunAsync(graph));
app.MapPost("/cells", (Graph<(int, int)> graph) => EvolveAO.Run(graph).Coloring);
app.MapPost("/longs", (Constrained job) => EvolveAO.SolveAsync(job.Graph, job.Constraints, job.Options));
app.MapPost("/seats", (Priced job) => EvolveAO.Optimize(job.Graph, job.Problem).Assignment);
app.MapPost("/program", (Graph[] graphs) => EvolveP.RunAsync(graphs, new() { MaxGenerations = 2 }));

// The app does nothing else with this type, so the compiler learns of it from the JSON context alone.
app.MapPost("/echo", (ColoringProblem<ushort> problem) => problem);
app.Run();

internal readonly record struct Seat(string Row, int Number);

internal sealed record Constrained(Graph<long> Graph, ColoringConstraints<long> Constraints, EvolveAOOptions Options);

internal sealed record Priced(Graph<Seat> Graph, ColoringProblem<Seat> Problem);

[JsonSerializable(typeof(Graph[]))]
[JsonSerializable(typeof(EvolveAOResult))]
[JsonSerializable(typeof(Graph<Guid>))]
[JsonSerializable(typeof(EvolveAOResult<Guid>))]
[JsonSerializable(typeof(Graph<(int, int)>))]
[JsonSerializable(typeof(Coloring<(int, int)>))]
[JsonSerializable(typeof(Constrained))]
[JsonSerializable(typeof(SolveResult<long>))]
[JsonSerializable(typeof(Seat))]
[JsonSerializable(typeof(Priced))]
[JsonSerializable(typeof(Assignment<Seat>))]
[JsonSerializable(typeof(EvolvePResult))]
[JsonSerializable(typeof(ColoringProblem<ushort>))]
[JsonSerializable(typeof(EvolutionProgress))]
internal sealed partial class AppJson : JsonSerializerContext;
