package cli

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/cascadelab/cascadelab/internal/site"
	"github.com/cascadelab/cascadelab/web"
	"github.com/spf13/cobra"
)

func newServeCommand() *cobra.Command {
	var addr string
	command := &cobra.Command{
		Use:     "serve",
		Short:   "Serve the playground",
		Example: "  cascadelab serve\n  cascadelab serve --addr 127.0.0.1:9000",
		Args:    cobra.NoArgs,
		RunE:    func(command *cobra.Command, _ []string) error { return servePlayground(command, addr) },
	}
	command.Flags().StringVar(&addr, "addr", "127.0.0.1:8080", "`HOST:PORT` to listen on; port 0 takes any free one")
	return command
}

func servePlayground(command *cobra.Command, addr string) error {
	playground, err := site.Unpack(web.Archive)
	if err != nil {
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
	if _, err := fmt.Fprintf(command.OutOrStdout(), "The playground is at http://%s/ (Ctrl-C stops it)\n", listener.Addr()); err != nil {
		return err
	}
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
