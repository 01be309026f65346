package cli

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/spf13/cobra"
)

func newServeCommand() *cobra.Command {
	var addr string
	var opens openingFlags
	command := &cobra.Command{
		Use:   "serve [FILE]",
		Short: "Serve the playground",
		Long: "Serve the playground. It opens FILE, which is a saved run, a network or a cascade log,\n" +
			"or else the run that the flags describe.",
		Example: `  cascadelab serve
  cascadelab serve --addr 127.0.0.1:9000
  cascadelab serve run.json --stage 40
  cascadelab serve log.csv --graph club.txt`,
		RunE: func(command *cobra.Command, args []string) error { return servePlayground(command, args, addr, &opens) },
	}
	command.Flags().StringVar(&addr, "addr", "127.0.0.1:8080", "`HOST:PORT` to listen on; port 0 takes any free one")
	opens.addTo(command)
	return command
}

func servePlayground(command *cobra.Command, args []string, addr string, opens *openingFlags) error {
	playground, err := unpackSite(command)
	if err != nil {
		return err
	}
	opens.servesOriginals = isLoopback(addr)
	if err := opens.apply(command, playground, args); err != nil {
		return err
	}
	handler, err := playground.Handler()
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return fmt.Errorf("%w: give --addr a free HOST:PORT, such as 127.0.0.1:8081", err)
	}
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(command.Context(), func() { _ = server.Close() })()
	greeting := fmt.Sprintf("The playground is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	if err := printText(command, greeting); err != nil {
		return err
	}
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func isLoopback(addr string) bool {
	host, _, _ := net.SplitHostPort(addr)
	return host == "localhost" || net.ParseIP(host).IsLoopback()
}
