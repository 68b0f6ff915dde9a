using System.Text.Json.Serialization;
using GraphColoring.Evolutionary;

internal static class ColoringService
{
    public static void AddColoring(this WebApplicationBuilder builder)
    {
        builder.Services.ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.TypeInfoResolverChain.Add(ServiceJson.Default));
        builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);

        // The service sets the limits, so that no client can ask for a run without end.
        var settings = builder.Configuration.GetRequiredSection("Coloring").Get<EvolveAOSettings>()!;
        builder.Services.AddSingleton(services =>
            settings.ToOptions(new() { Logger = services.GetRequiredService<ILogger<EvolveAOOptions>>() }));
    }

    public static void MapColoring(this WebApplication app)
    {
        var options = app.Services.GetRequiredService<EvolveAOOptions>();
        app.Use(ExplainRefusals);

        // ASP.NET Core cancels the token when the client goes away.
        app.MapPost("/answer", (ProblemDocument posted, CancellationToken gone) =>
            EvolveAO.OptimizeAsync(posted.Graph, posted.Problem, options, progress: null, gone));
        app.MapPost("/answers", (ProblemDocument posted, CancellationToken gone) =>
            TypedResults.ServerSentEvents(EvolveAO.OptimizeStreamAsync(posted.Graph, posted.Problem, options, gone)));
    }

    // Bad JSON is refused before the run, and rules that make no sense before its first answer.
    private static async Task ExplainRefusals(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception error) when (error is BadHttpRequestException or ArgumentException
            && !context.Response.HasStarted)
        {
            context.Response.Clear();
            context.Response.StatusCode = (error as BadHttpRequestException)?.StatusCode ?? 400;
            context.Response.ContentType = "text/plain; charset=utf-8";
            await context.Response.WriteAsync((error.InnerException ?? error).Message);
        }
    }
}

// Only a trimmed or native app needs this.
[JsonSerializable(typeof(ProblemDocument))]
[JsonSerializable(typeof(OptimizeResult<string>))]
internal sealed partial class ServiceJson : JsonSerializerContext;
